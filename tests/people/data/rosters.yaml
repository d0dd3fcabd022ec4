# Class lists as they are really written. Every name is invented.
# `text` is a CSV or text file, and `sheets` a workbook whose cells are parted by "|".
# `students` are "name, id, email" without the empty ones; `warnings` has some words of each warning.

a wordy title of the names:
  text: |
    № з/п;ПІБ здобувача вищої освіти;Номер залікової книжки;Форма навчання
    1;Мельник Оксана Іванівна;24017;бюджет
    2;Ткачук Назар Петрович;24018;контракт
  students: &with-ids ["Мельник Оксана Іванівна, 24017", "Ткачук Назар Петрович, 24018"]
the first name and the patronymic in one column, with a comma in its title:
  text: |
    №;Прізвище;Ім’я, по батькові
    1;Мельник;Оксана Іванівна
    2;Ткачук;Назар Петрович
  students: &names [Мельник Оксана Іванівна, Ткачук Назар Петрович]
the same in a workbook:
  sheets:
    Аркуш1: |
      № | Прізвище | Ім'я та по батькові
      1 | Мельник | Оксана Іванівна
      2 | Ткачук | Назар Петрович
  students: *names
a sheet for each group:
  sheets:
    ЕМ-21: |
      № | ПІБ
      1 | Мельник Оксана Іванівна
    ЕМ-22: |
      № | ПІБ
      1 | Ткачук Назар Петрович
  students: *names
two groups side by side, of different sizes:
  sheets:
    Потік: |
      ЕМ-21 | | | | ЕМ-22
      № | ПІБ | Код | | № | ПІБ | Код
      1 | Мельник Оксана Іванівна | 24017 | | 1 | Ткачук Назар Петрович | 24018
      | | | | 2 | Швець Ліна Юріївна | 24019
  students: ["Мельник Оксана Іванівна, 24017", "Ткачук Назар Петрович, 24018", "Швець Ліна Юріївна, 24019"]
one student typed twice, or namesakes:
  text: |
    Ткачук Назар
    Мельник Оксана
    Ткачук Назар
  students: [Ткачук Назар, Мельник Оксана, Ткачук Назар]
  warnings: [Ткачук Назар is also in row 1]
Canvas, the gradebook:
  text: |
    Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (77),Final Score
    ,,,,,Manual Posting,
        Points Possible,,,,,5.00,(read only)
    "Reed, Nora",801,24017,reed@example.org,EM-21,4.00,80.00
    "van Dijk, Tom",802,24018,tom@example.org,EM-21,,
    "Student, Test",830,,91c0de77ab12,EM-21,,
  students: ["Reed, Nora, 801, reed@example.org", "van Dijk, Tom, 802, tom@example.org"]
Canvas, with names in two columns:
  text: |
    LastName,FirstName,ID,SIS User ID,SIS Login ID,Section
        Points Possible,,,,,
    Reed,Nora,801,24017,nreed,EM-21
    Student,Test,830,,0a1b2c3d4e5f60718293a4b5c6d7e8f901234567,EM-21
  students: ["Nora Reed, 801"]
Canvas, the page of people:
  text: "Name\tLogin ID\tSIS ID\tSection\tRole\tLast Activity\nNora Reed\treed@example.org\t24017\tEM-21\tStudent\tSep 3\n\
    Paul Stone\tstone@example.org\t90001\tEM-21\tTeacher\tSep 4\nTom Hale\thale@example.org\t24018\tEM-21\tStudent\t\n"
  students: ["Nora Reed, 24017, reed@example.org", "Tom Hale, 24018, hale@example.org"]
  warnings: ['"Paul Stone" is listed as staff']
Google Classroom, the grades:
  text: |
    Last Name,First Name,Email Address,Lab 1
    Date,,,02-Oct-26
    Points,,,5
    Reed,Nora,reed@example.org,4
  students: ["Nora Reed, reed@example.org"]
  warnings: ['"Date"', '"Points"']
Google Classroom in Ukrainian:
  text: |
    Прізвище,Ім'я,Електронна адреса,Лабораторна 1
    Дата,,,02.10.26
    Бали,,,5
    Середня оцінка класу,,,4
    Мельник,Оксана,melnyk@example.org,4
    Ткачук,Назар,tkachuk@example.org,4
  students: &with-emails ["Мельник Оксана, melnyk@example.org", "Ткачук Назар, tkachuk@example.org"]
  warnings: ['"Дата"', '"Бали"', '"Середня оцінка класу"']
the numbers of the columns, and the dean's signature:
  text: |
    МІНІСТЕРСТВО ОСВІТИ І НАУКИ УКРАЇНИ;;;
    ВІДОМІСТЬ ОБЛІКУ УСПІШНОСТІ № 14;;;
    Викладач:;Кравець Олег Іванович;;
    № з/п;Прізвище та ініціали студента;№ залікової книжки;Підпис викладача
    1;2;3;4
    1;Мельник О. І.;24017;
    2;Ткачук Н.П.;24018;
    3;;;
    ;;;
    Всього оцінок;Сума балів;Оцінка ECTS;
    1;90-100;A;
    1;82-89;B;
    ;Декан факультету ________ Г. В. Сорока;;
    ;(підпис);(прізвище та ініціали);
  students: ["Мельник О. І., 24017", "Ткачук Н.П., 24018"]
  warnings: [Сума балів, 90-100, 82-89, Декан, підпис]
signatures without a line:
  text: |
    №;ПІБ;Група
    1;Мельник Оксана Іванівна;ЕМ-21
    2;Ткачук Назар Петрович;ЕМ-21
    Методист;Сорока Г. В.;
    ;Директор інституту Кравець О. І.;
    ;12.09.2026;
    ;Студентів у групі 2;
  students: *names
  warnings: [Сорока, Директор, 12.09.2026, Студентів]
students whose names are also offices:
  text: |
    №;ПІБ
    1;Декан Олег Іванович
    2;Староста Ірина Петрівна
    3;Dean Reed
    4;Franz List
    5;Поштар Ія
  students: [Декан Олег Іванович, Староста Ірина Петрівна, Dean Reed, Franz List, Поштар Ія]
a late student added without a number:
  text: |
    №;ПІБ;Залікова
    1;Мельник Оксана Іванівна;24017
    2;Ткачук Назар Петрович;24018
    ;Швець Ліна;
  students: ["Мельник Оксана Іванівна, 24017", "Ткачук Назар Петрович, 24018", Швець Ліна]
  warnings: ['"Швець Ліна" does not look like the other students, but gets a variant']
groups named on lines of their own:
  text: |
    ЕМ-21
    Мельник Оксана Іванівна

    КНз-22м
    Ткачук Назар Петрович
  students: *names
groups named by numbers and words:
  text: |
    Підгрупа 1
    Мельник Оксана Іванівна
    2 підгрупа
    Ткачук Назар Петрович
  students: *names
Moodle, participants with a teacher:
  text: |
    "First name","Last name","ID number","Email address",Groups
    Nora,Reed,24017,reed@example.org,"EM-21, Lab A"
    Paul,Stone,,stone@example.org,
    Tom,Hale,24018,hale@example.org,EM-21
  students: ["Nora Reed, 24017, reed@example.org", "Paul Stone, stone@example.org", "Tom Hale, 24018, hale@example.org"]
  warnings: [everybody has a group but Paul Stone]
Moodle, the gradebook in Ukrainian:
  text: |
    Ім'я,Прізвище,"Індивідуальний номер",Заклад,Відділ,"Електронна пошта","Тест:Модуль 1 (Бали)","Останні завантаження з цього курсу"
    Оксана,Мельник,,,,melnyk@example.org,-,1790000000
    Назар,Ткачук,,,,tkachuk@example.org,7.50,1790000000
  students: *with-emails
Moodle, an upload of users:
  text: |
    username,firstname,lastname,email,idnumber,course1,group1
    nreed,Nora,Reed,reed@example.org,24017,ANT,EM-21
  students: ["Nora Reed, 24017, reed@example.org"]
Moodle, the grading worksheet of an assignment:
  text: |
    Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (grade)"
    "Participant 5501","Nora Reed",reed@example.org,"No submission",,100.00,-
    "Participant 5502","Tom Hale",hale@example.org,"Submitted for grading",,100.00,-
  students: ["Nora Reed, reed@example.org", "Tom Hale, hale@example.org"]
Blackboard:
  text: |
    "Last Name","First Name","Username","Student ID","Last Access","Availability"
    "Reed","Nora","nreed","24017","2026-09-03 10:00:00","Yes"
  students: ["Nora Reed, 24017"]
ids that went through a data frame:
  text: |
    ,id,name
    0,24017.0,Nora Reed
    1,nan,Tom Hale
    2,,Ivy Moss
  students: ["Nora Reed, 24017", Tom Hale, Ivy Moss]
dashes for missing ids, and the code of the speciality:
  text: |
    ПІБ;Код спеціальності;Шифр групи;Студентський квиток
    Мельник Оксана Іванівна;172;ЕМ-21;-
    Ткачук Назар Петрович;172;ЕМ-21;-
    Швець Ліна Юріївна;172;ЕМ-21;КВ 1234567
  students: [Мельник Оксана Іванівна, Ткачук Назар Петрович, "Швець Ліна Юріївна, КВ 1234567"]
the markers of a list:
  text: "1.Nora Reed\n2) Tom Hale\n3)Ivy Moss\n• Max Cole\n- Eva Park\n6 Leo Ward\n7.\tUna Bell\n* Kit Lowe\n"
  students: [Nora Reed, Tom Hale, Ivy Moss, Max Cole, Eva Park, Leo Ward, Una Bell, Kit Lowe]
markers under a header:
  text: |
    Студенти
    1. Мельник Оксана Іванівна
    2) Ткачук Назар Петрович
  students: *names
a title merged over the three parts of a name:
  sheets:
    Список: |
      № | П.І.Б. | | | Залікова
      1 | Мельник | Оксана | Іванівна | 24017
      2 | Ткачук | Назар | Петрович | 24018
  students: *with-ids
a header of two rows:
  sheets:
    Список: |
      № | Студент | | | № залікової
      | Прізвище | Ім'я | По батькові |
      1 | Мельник | Оксана | Іванівна | 24017
      2 | Ткачук | Назар | Петрович | 24018
  students: *with-ids
a register with dates and marks:
  sheets:
    Журнал: |
      Журнал відвідування, група ЕМ-21
      № | Прізвище, ім'я, по батькові | Вересень | | Разом
      | | 02.09 | 09.09 |
      1 | Мельник Оксана Іванівна | н | 5 | 5
      2 | Ткачук Назар Петрович | 4 | 4 | 8
      | Середній бал | 4 | 4.5 |
  students: *names
  warnings: [Середній бал]
one class on several sheets, with notes and staff on others:
  sheets:
    Лекції: |
      ПІБ | 02.09
      Мельник Оксана Іванівна | н
      Ткачук Назар Петрович |
    Лабораторні: |
      ПІБ | ЛР1
      Мельник О. І. | 5
      Ткачук Н. П. | 4
    Нотатки: |
      принести осцилограф
    Викладачі: |
      ПІБ
      Кравець Олег Іванович
  students: *names
  warnings: ["[Нотатки]: this sheet has no column", "[Викладачі]: this sheet lists staff", repeats 2 students]
a namesake on the sheet of another group:
  sheets:
    ЕМ-21: |
      Мельник Оксана
      Ткачук Назар
    ЕМ-22: |
      Ткачук Назар
      Швець Ліна
  students: [Мельник Оксана, Ткачук Назар, Ткачук Назар, Швець Ліна]
  warnings: [Ткачук Назар is also in row 2 of the sheet "ЕМ-21"]
lists one below another, each with its own header and ids:
  text: |
    Група ЕМ-21;
    ID;ПІБ
    1;Мельник Оксана Іванівна
    ;
    Група ЕМ-22;
    ПІБ;ID
    Ткачук Назар Петрович;1
  students: ["Мельник Оксана Іванівна, 1", "Ткачук Назар Петрович, 1"]
  warnings: [several lists use the same ids]
a column for each group:
  sheets:
    Групи: |
      ЕМ-21 | ЕМ-22
      Мельник Оксана Іванівна | Ткачук Назар Петрович
  students: *names
no header at all:
  text: |
    1,Мельник Оксана Іванівна,24017,+380501112233
    2,Ткачук Назар Петрович,24018,+380501112244
  students: *with-ids
no header, and the name in parts:
  text: "Мельник\tОксана\tmelnyk@example.org\nТкачук\tНазар\ttkachuk@example.org\n"
  students: *with-emails
a header in Finnish:
  text: |
    Sukunimi;Etunimi;Opiskelijanumero;Sähköposti
    Virtanen;Aino;240170;aino@example.org
    Mäkelä;Eero;240180;eero@example.org
  students: ["Virtanen Aino, 240170, aino@example.org", "Mäkelä Eero, 240180, eero@example.org"]
a header in German:
  text: |
    Nr.;Name;Vorname;Matrikelnummer
    1;Müller;Jörg;240170
    2;von Berg;Anna;240180
  students: ["Jörg Müller, 240170", "Anna von Berg, 240180"]
a header in Polish:
  text: |
    Lp.;Imię i nazwisko;Nr albumu
    1;Łucja Wójcik;240170
  students: ["Łucja Wójcik, 240170"]
a lone title in unknown words:
  text: |
    Osallistujat
    Aino Virtanen
    Eero Mäkelä
  students: [Aino Virtanen, Eero Mäkelä]
  warnings: ['"Osallistujat" is taken for the title']
a title typed partly in Latin letters:
  text: |
    ПIБ;Кoд
    Мельник Оксана Іванівна;24017
    Ткачук Назар Петрович;24018
  students: *with-ids
the supervisor's column comes first:
  text: |
    ПІБ керівника;ПІБ студента;Тема
    Кравець Олег Іванович;Мельник Оксана Іванівна;Рупорна антена
    Сорока Ганна Василівна;Ткачук Назар Петрович;Щілинна антена
  students: *names
a second column of names that may be anybody:
  text: |
    Name,Works with
    Nora Reed,Max Cole
    Tom Hale,Eva Park
  students: [Nora Reed, Tom Hale]
  warnings: ['"Works with" holds names too']
a form by which students signed up:
  text: |
    Позначка часу,Ім'я користувача,Введіть своє прізвище та ім'я (українською),Ваша група
    03.09.2026 10:01:00,melnyk@example.org,Мельник Оксана,ЕМ-21
    03.09.2026 10:02:00,tkachuk@example.org,Ткачук Назар,ЕМ-21
    03.09.2026 10:03:00,melnyk@example.org,Мельник Оксана,ЕМ-21
  students: *with-emails
  warnings: [Мельник Оксана is already in row 2]
addresses from a mail program:
  text: |
    Мельник Оксана <melnyk@example.org>
    Ткачук Назар <tkachuk@example.org>
  students: *with-emails
emails alone:
  text: |
    reed@example.org
    hale@example.org
  students: ["reed@example.org, reed@example.org", "hale@example.org, hale@example.org"]
ids alone:
  text: |
    Student ID
    24017
    24018
  students: ["24017, 24017", "24018, 24018"]
placeholders for names:
  text: |
    Student 1
    Student 2
    Student A
  students: [Student 1, Student 2, Student A]
codes for names:
  text: |
    S01
    S02
  students: [S01, S02]
names with notes, in capitals and without them:
  text: |
    Список студентів групи ЕМ-21
    Мельник Оксана (староста)
    ТКАЧУК НАЗАР
    швець ліна
    Нечуй-Левицька Мар'яна-Ія
    Алієв Ельдар Рашид огли
    王小明
  students: [Мельник Оксана (староста), ТКАЧУК НАЗАР, швець ліна, Нечуй-Левицька Мар'яна-Ія, Алієв Ельдар Рашид огли, 王小明]
  warnings: [Список, '"王小明" does not look like the other students, but gets a variant']
a note in a column without a title:
  text: |
    №;ПІБ
    1;Мельник Оксана Іванівна;староста
    2;Ткачук Назар Петрович
  students: *names
a column of roles and no header:
  text: |
    Nora Reed;Student
    Tom Hale;Student
  students: [Nora Reed, Tom Hale]
the surname first, with a comma and no quotes:
  text: |
    Name
    Reed, Nora
    Hale, Tom
  students: ["Reed, Nora", "Hale, Tom"]
a title with commas over one column:
  text: |
    Прізвище, ім'я, по батькові
    Мельник Оксана Іванівна
    Ткачук Назар Петрович
  students: *names
a web page under the name of a workbook:
  text: |
    <html><body><table><tr><td colspan="2">Група ЕМ-21</td></tr>
    <tr><th>ПІБ</th><th>Код</th></tr>
    <tr><td><b>Мельник</b> Оксана<br>Іванівна</td><td>24017</td></tr>
    <tr><td>Ткачук&nbsp;Назар Петрович</td><td>24018</td></tr></table></body></html>
  students: *with-ids
all names on one line:
  text: |
    Nora Reed, Tom Hale, Ivy Moss
  students: [Nora Reed, Tom Hale, Ivy Moss]
a row with an id and no name:
  text: |
    id,name
    24017,Nora Reed
    24018,
  students: ["Nora Reed, 24017"]
  warnings: ['"24018" has no name']
a title of the names that speaks of the course too:
  text: |
    №;ПІБ студента 2 курсу;Залікова
    1;Мельник Оксана Іванівна;24017
    2;Ткачук Назар Петрович;24018
  students: *with-ids
names and signatures under one title:
  text: |
    Student name and signature,Seat
    Nora Reed,4
    Tom Hale,5
  students: [Nora Reed, Tom Hale]
the name of something else comes first:
  text: |
    Name,Name of student
    Lab A,Nora Reed
    Lab B,Tom Hale
  students: [Nora Reed, Tom Hale]
  warnings: ['"Name" holds names too']
titles over the wrong columns:
  text: |
    ID,Email,Name
    Nora Reed,24017,reed@example.org
    Tom Hale,24018,hale@example.org
  students: ["Nora Reed, reed@example.org", "Tom Hale, hale@example.org"]
an id after each name:
  text: |
    Мельник Оксана Іванівна - 24017
    Ткачук Назар Петрович - 24018
  students: *with-ids
a group after each name:
  text: |
    Мельник Оксана Іванівна, ЕМ-21
    Ткачук Назар Петрович, ЕМ-21
  students: *names
addresses on one line:
  text: |
    Nora Reed <reed@example.org>; Tom Hale <hale@example.org>; Ivy Moss <moss@example.org>
  students: ["Nora Reed, reed@example.org", "Tom Hale, hale@example.org", "Ivy Moss, moss@example.org"]
a Markdown table:
  text: |
    | Name | ID |
    |------|----|
    | Nora Reed | 24017 |
    | Tom Hale | 24018 |
  students: ["Nora Reed, 24017", "Tom Hale, 24018"]
columns lined up with spaces:
  text: |
    №  ПІБ                        Залікова
    1  Мельник Оксана Іванівна    24017
    2  Ткачук Назар Петрович      24018
  students: *with-ids
two lists side by side, with no header:
  sheets:
    Аркуш1: |
      1 | Мельник Оксана Іванівна | | 1 | Ткачук Назар Петрович
      2 | Швець Ліна Юріївна | | 2 | Гаврилюк Остап Ілліч
  students: [Мельник Оксана Іванівна, Швець Ліна Юріївна]
  warnings: [column 5 holds names too]
a header in Chinese:
  text: |
    学号,姓名,班级
    20240017,王小明,1
    20240018,李华,1
  students: ["王小明, 20240017", "李华, 20240018"]
a surname alone on the first line:
  text: |
    Мельник
    Ткачук Назар
    Швець Ліна
  students: [Ткачук Назар, Швець Ліна]
  warnings: ['"Мельник" is taken for the title']
variants of the instructor's own:
  text: |
    ПІБ;Варіант
    Мельник Оксана;2
    Ткачук Назар;1
  students: [Мельник Оксана, Ткачук Назар]
  warnings: ['"Варіант" is not used']
Brightspace:
  text: |
    OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator
    #24017,#nreed,Reed,Nora,reed@example.org,#
    #24018,#thale,Hale,Tom,hale@example.org,#
  students: ["Nora Reed, #24017, reed@example.org", "Tom Hale, #24018, hale@example.org"]
the attendance of a video call:
  text: |
    Name (Original Name),User Email,Join Time,Leave Time,Duration (Minutes),Guest
    Nora Reed,reed@example.org,10/02/2026 09:00,10/02/2026 09:20,20,No
    Nora Reed,reed@example.org,10/02/2026 09:22,10/02/2026 09:50,20,No
    Tom Hale,,10/02/2026 09:00,10/02/2026 09:20,20,Yes
  students: ["Nora Reed, reed@example.org", Tom Hale]
  warnings: [Nora Reed is already in row 2]
a short name before the full one:
  text: |
    Preferred name,Legal name,ID
    Nora,Nora Reed,24017
    Tom,Thomas Hale,24018
  students: ["Nora Reed, 24017", "Thomas Hale, 24018"]
a subheading in a list with no header:
  text: |
    Мельник Оксана Іванівна
    Ткачук Назар Петрович
    Швець Ліна Юріївна
    Лис Ія Іллівна
    Студенти заочної форми
    Гаврилюк Остап Ілліч
  students: [Мельник Оксана Іванівна, Ткачук Назар Петрович, Швець Ліна Юріївна, Лис Ія Іллівна, Гаврилюк Остап Ілліч]
  warnings: [Студенти заочної форми]
long ids that Excel rounded:
  text: |
    name,id
    Nora Reed,1.23457E+11
    Tom Hale,1.23458E+11
  students: [Nora Reed, Tom Hale]
  warnings: [has rounded some ids]
a broken reference for a name:
  text: |
    name,id
    #REF!,1001
    Tom Hale,1002
  students: ["Tom Hale, 1002"]
  warnings: [has no name]
the names of teams:
  text: |
    Team name,Member,Email
    Red Foxes,Nora Reed,reed@example.org
    Red Foxes,Tom Hale,hale@example.org
    Blue Owls,Ivy Moss,moss@example.org
  students: ["Nora Reed, reed@example.org", "Tom Hale, hale@example.org", "Ivy Moss, moss@example.org"]
ids with their thousands set apart:
  text: |
    ПІБ;Код
    Мельник Оксана Іванівна;24 017
    Ткачук Назар Петрович;24,018
  students: *with-ids
a list in a code fence:
  text: "```csv\nName,Email\nNora Reed\0,reed@example.org\nTom Hale,hale@example.org\n```\n"
  students: ["Nora Reed, reed@example.org", "Tom Hale, hale@example.org"]
first names, and titles of marks that are written as names are:
  text: |
    Name,Lab Report,Final Project
    Nora,4,5
    Tom,4,5
  students: [Nora, Tom]
a title in two cells and no header:
  text: |
    Midterm,Spring 2026
    Nora Reed,reed@example.org
    Tom Hale,hale@example.org
  students: ["Nora Reed, reed@example.org", "Tom Hale, hale@example.org"]
  warnings: ['"Midterm" looks like a title']
