# Tables of answers as they are really written, to an exam with the parts 1a, 1b and 2. Every name is invented.
# The roster is Мельник Оксана Іванівна (24017, variant 1), Ткачук Назар Петрович (24018, variant 2) and
# Швець Ліна Юріївна (24019, variant 3), with emails such as melnyk@example.org.
# `text` is a CSV file, and `sheets` a workbook whose cells are parted by "|".
# `rows` are "id or name, variant, answers". Unless a case gives them, they are those of the first case.
# `warnings` has some words of each warning.

the blank workbook, filled in:
  text: |
    variant,id,name,1a,1b,2
    2,24018,Ткачук Назар Петрович,5,6,7
    3,24019,Швець Ліна Юріївна,8,9,2
  rows: ["24018, 2, 5, 6, 7", "24019, 3, 8, 9, 2"]
a form's own title of the names, and a wrong variant:
  text: |
    Позначка часу,Вкажіть Ваше ПІБ,Варіант,1a. Струм,1b. Напруга,2. Опір
    02.10.2026 9:01:00,Ткачук Назар,1,5,6,7
    02.10.2026 9:02:00,Швець Ліна,3,8,9,2
  rows: &wrong-variant ["24018, 1, 5, 6, 7", "24019, 3, 8, 9, 2"]
  warnings: &given-another [Ткачук Назар Петрович was given variant 2]
emails under Username:
  text: |
    "Timestamp","Username","Variant","1a. Current","1b. Voltage","2. Resistance"
    "2026/10/02 9:01:00 AM GMT+3","tkachuk@example.org","1","5","6","7"
    "2026/10/02 9:02:00 AM GMT+3","Shvets@Example.org ","3","8","9","2"
  rows: *wrong-variant
  warnings: *given-another
a wordy title of the names:
  text: |
    Прізвище та ім'я здобувача вищої освіти;Номер вашого варіанта;1a;1b;2
    Ткачук Назар Петрович;1;5;6;7
    Швець Ліна Юріївна;3;8;9;2
  rows: *wrong-variant
  warnings: *given-another
names under a title that says nothing:
  text: |
    Хто ви?;Варіант;1a;1b;2
    назар ткачук;1;5;6;7
    Швець Л.;3;8;9;2
  rows: *wrong-variant
  warnings: *given-another
names under a misleading title:
  text: |
    Comment,Variant,1a,1b,2
    Ткачук Назар,1,5,6,7
    Швець Ліна,3,8,9,2
  rows: *wrong-variant
  warnings: *given-another
names under no title:
  text: |
    ,Variant,1a,1b,2
    Ткачук Назар,1,5,6,7
    Швець Ліна,3,8,9,2
  rows: *wrong-variant
  warnings: *given-another
ids under a title that says nothing:
  text: |
    Book,Variant,1a,1b,2
    24018,1,5,6,7
    24019,3,8,9,2
  rows: *wrong-variant
  warnings: *given-another
logins:
  text: |
    Login,Variant,1a,1b,2
    tkachuk,1,5,6,7
    shvets,3,8,9,2
  rows: *wrong-variant
  warnings: *given-another
surnames alone:
  text: |
    Прізвище,Вар.,1a,1b,2
    Ткачук,1,5,6,7
    Швець,3,8,9,2
  rows: *wrong-variant
  warnings: *given-another
the name in two columns, titled in Finnish:
  text: |
    Etunimi;Sukunimi;Variant;1a;1b;2
    Назар;Ткачук;1;5;6;7
    Ліна;Швець;3;8;9;2
  rows: *wrong-variant
  warnings: *given-another
names in Latin letters:
  text: |
    Name,Variant,1a,1b,2
    Nazar Tkachuk,2,5,6,7
    Lina Shvets,3,8,9,2
Latin letters inside Cyrillic names:
  text: |
    ПІБ,Варіант,1a,1b,2
    Tкачук Hазар,2,5,6,7
    Швець Лiна,3,8,9,2
a name with its group:
  text: |
    ПІБ та група,Варіант,1a,1b,2
    "Ткачук Назар, ЕМ-21",2,5,6,7
    Швець Ліна Юріївна ЕМ-21,3,8,9,2
a mistyped name:
  text: |
    ПІБ,Варіант,1a,1b,2
    Ткачук Назра,2,5,6,7
    Швець Ліна,3,8,9,2
  warnings: ['"Ткачук Назра" is taken to be Ткачук Назар Петрович']
Microsoft Forms:
  sheets:
    Sheet1: |
      ID | Start time | Completion time | Email | Name | Last modified time | Variant | 1a. Current | 1b. Voltage | 2. Resistance
      1 | 10/2/26 9:00:00 | 10/2/26 9:20:00 | tkachuk@example.org | Назар Ткачук | | 2 | 5 | 6 | 7
      2 | 10/2/26 9:01:00 | 10/2/26 9:21:00 | shvets@example.org | Ліна Швець | | 3 | 8 | 9 | 2
Microsoft Forms, an anonymous quiz in Ukrainian:
  sheets:
    Sheet1: |
      Ідентифікатор | Час початку | Час завершення | Електронна пошта | Ім'я | Загальна кількість балів | ПІБ | Бали – ПІБ | Відгук – ПІБ | Варіант | Бали – Варіант | 1а. Струм | Бали – 1а. Струм | 1б. Напруга | Бали – 1б. Напруга | 2. Опір | Бали – 2. Опір
      1 | 02.10.2026 9:00 | 02.10.2026 9:20 | anonymous | | 0 | Ткачук Назар | | | 2 | 1 | 5 | 0 | 6 | 0 | 7 | 0
      2 | 02.10.2026 9:01 | 02.10.2026 9:21 | anonymous | | 0 | Швець Ліна | | | 3 | 1 | 8 | 0 | 9 | 0 | 2 | 0
Microsoft Forms that asks for the real id:
  text: |
    Id,Start time,Completion time,Email,Name,Student ID,Variant,1a,1b,2
    1,10/2/26 9:00,10/2/26 9:20,anonymous,,24018,2,5,6,7
    2,10/2/26 9:01,10/2/26 9:21,anonymous,,24019,3,8,9,2
Microsoft Forms that asks for the name again:
  text: |
    Id,Start time,Completion time,Email,Name,Name1,Variant,1a,1b,2
    1,10/2/26 9:00,10/2/26 9:20,anonymous,,Ткачук Назар,2,5,6,7
    2,10/2/26 9:01,10/2/26 9:21,anonymous,,Швець Ліна,3,8,9,2
a counter under ID, without the times:
  text: |
    ID,Name,Variant,1a,1b,2
    1,Ткачук Назар,2,5,6,7
    2,Швець Ліна,3,8,9,2
a friend's account:
  text: |
    Email,Name,Ваше ПІБ,Variant,1a,1b,2
    shvets@example.org,Ліна Швець,Ткачук Назар,2,5,6,7
    shvets@example.org,Ліна Швець,Швець Ліна,3,8,9,2
  warnings: [It is credited to Ткачук Назар Петрович]
a Google quiz:
  text: |
    Timestamp,Total score,Name,Name [Score],Name [Feedback],Variant,Variant [Score],1a. Current,1a. Current [Score],1a. Current [Feedback],1b. Voltage [V],1b. Voltage [V] [Score],2. Resistance,2. Resistance [Score]
    2026/10/02 9:01,0.00 / 3,Ткачук Назар,-- / 0,,2,-- / 0,5,0.00 / 1,,6,0.00 / 1,7,0.00 / 1
    2026/10/02 9:02,0.00 / 3,Швець Ліна,-- / 0,,3,-- / 0,8,0.00 / 1,,9,0.00 / 1,2,0.00 / 1
a Google quiz in Polish:
  text: |
    Sygnatura czasowa,Imię i nazwisko,Imię i nazwisko [Wynik],Wariant,Wariant [Wynik],1a,1a [Wynik],1b,1b [Wynik],2,2 [Wynik],2 [Opinia]
    2026/10/02 9:01,Ткачук Назар,-- / 0,2,-- / 0,5,0 / 1,6,0 / 1,7,0 / 1,
    2026/10/02 9:02,Швець Ліна,-- / 0,3,-- / 0,8,0 / 1,9,0 / 1,2,0 / 1,
a form with a section for each variant:
  text: |
    ПІБ,Оберіть варіант,1a. Струм,1b. Напруга,2. Опір,1a. Струм,1b. Напруга,2. Опір
    Ткачук Назар,Варіант 2,5,6,7,,,
    Швець Ліна,Варіант 3,,,,8,9,2
a form that numbers all its questions:
  text: |
    1. Прізвище та ім'я,2. Варіант,3. Задача 1a,4. Задача 1b,5. Задача 2
    Ткачук Назар,2,5,6,7
    Швець Ліна,3,8,9,2
questions that ask for a name, a group or a variant:
  text: |
    Student,Variant,1a. Name the antenna,1b. Which group velocity?,2. Which variant of the feed earns more points?
    Ткачук Назар,2,5,6,7
    Швець Ліна,3,8,9,2
variants in words:
  text: |
    ПІБ,Варіант,1a,1b,2
    Ткачук Назар,Варіант №2,5,6,7
    Швець Ліна,3-й варіант,8,9,2
variants in other words:
  text: |
    ПІБ,Білет,1a,1b,2
    Ткачук Назар,В-2,5,6,7
    Швець Ліна,ІІІ,8,9,2
a number in the title of the variants:
  text: |
    ПІБ,Варіант № 1,1a,1b,2
    Ткачук Назар,2,5,6,7
    Швець Ліна,3,8,9,2
variants under a title that says nothing:
  text: |
    ПІБ,Що вам випало?,1a,1b,2
    Ткачук Назар,Варіант 1,5,6,7
    Швець Ліна,Варіант 3,8,9,2
  rows: *wrong-variant
  warnings: *given-another
numbers that may be variants:
  text: |
    ПІБ,Аркуш,1a,1b,2
    Ткачук Назар,1,5,6,7
    Швець Ліна,3,8,9,2
  warnings: ['If "Аркуш" gives the variant']
no variants, since the roster has them:
  text: |
    №;Студент;1a;1b;2
    1;Ткачук Назар;5;6;7
    2;Швець Ліна;8;9;2
no variants, and a stranger:
  text: |
    Email,1a,1b,2
    tkachuk@example.org,5,6,7
    nobody@example.org,1,1,1
    shvets@example.org,8,9,2
  warnings: [nobody@example.org is not in the class list. It has no variant. This row is not graded]
a variant left empty:
  text: |
    ПІБ,Варіант,1a,1b,2
    Ткачук Назар,,5,6,7
    Швець Ліна,3,8,9,2
  warnings: ["graded as variant 2, which the class list gives"]
a sheet for each group, and one of notes:
  sheets:
    ЕМ-21: |
      variant | name | 1a | 1b | 2
      2 | Ткачук Назар | 5 | 6 | 7
    ЕМ-22: |
      name | 2 | 1b | 1a | variant
      Швець Ліна | 2 | 9 | 8 | 3
    Нотатки: |
      перевірити ще раз
  warnings: ["[Нотатки]: this sheet is left out"]
a sheet for each variant:
  sheets:
    Варіант 1: |
      ПІБ | 1a | 1b | 2
      Ткачук Назар | 5 | 6 | 7
    Варіант 3: |
      ПІБ | 1a | 1b | 2
      Швець Ліна | 8 | 9 | 2
  rows: *wrong-variant
  warnings: *given-another
a student on two sheets:
  sheets:
    Перша спроба: |
      name | 1a | 1b | 2
      Ткачук Назар | 5 | 6 | 7
    Перездача: |
      name | 1a | 1b | 2
      Ткачук Назар | 1 | 1 | 1
      Швець Ліна | 8 | 9 | 2
  warnings: [Ткачук Назар Петрович is already in row 2 of]
two exports, one pasted below the other:
  text: |
    name,variant,1a,1b,2
    Ткачук Назар,2,5,6,7
    variant,name,2,1a,1b
    3,Швець Ліна,2,8,9
the numbers of the columns:
  text: |
    Варіант;ПІБ;1a;1b;2
    1;2;3;4;5
    2;Ткачук Назар;5;6;7
    3;Швець Ліна;8;9;2
  warnings: [it only numbers the columns]
a title, a header of two rows and a footer:
  sheets:
    Відповіді: |
      Контрольна робота 2
      № | ПІБ | Варіант | Завдання 1 | | Завдання 2
      | | | а | б |
      1 | Ткачук Назар | 2 | 5 | 6 | 7
      2 | Швець Ліна | 3 | 8 | 9 | 2
      | Перевірив Кравець О. І.
  warnings: [This row is not graded]
labels below a merged title:
  sheets:
    Відповіді: |
      ПІБ | Варіант | Відповіді
      | | 1a | 1b | 2
      Ткачук Назар | 2 | 5 | 6 | 7
      Швець Ліна | 3 | 8 | 9 | 2
ids that went through a data frame:
  text: |
    ,variant,id,1a,1b,2
    0,2.0,24018.0,5,6,7
    1,3.0,24019.0,8,9,2
labels in other shapes:
  text: |
    name;variant;Q1 (a);1.2;Завдання №2, Ом
    Ткачук Назар;2;5;6;7
    Швець Ліна;3;8;9;2
labels after the wording:
  text: |
    name,variant,Current (1a),Voltage (1b),Your answer to question 2,Points for question 2
    Ткачук Назар,2,5,6,7,0
    Швець Ліна,3,8,9,2,1
Moodle, the responses of a quiz:
  text: |
    Surname,"First name","Email address",State,"Started on",Grade/3.00,"Question 1a","Response 1a","Question 1b","Response 1b","Question 2","Response 2","Right answer 2"
    Ткачук,Назар,tkachuk@example.org,Finished,"2 October 2026 9:00 AM",0.00,Current?,5,Voltage?,6,Resistance?,7,50
    Швець,Ліна,shvets@example.org,Finished,"2 October 2026 9:01 AM",0.00,Current?,8,Voltage?,9,Resistance?,2,50
Moodle, a questionnaire:
  text: |
    Response,Submitted on:,Course,Group,ID,Full name,Username,Q01_Variant,Q02_1a,Q03_1b,Q04_2
    311,02/10/2026 09:01:00,Antennas,EM-21,57,Назар Ткачук,u57,2,5,6,7
    312,02/10/2026 09:02:00,Antennas,EM-21,58,Ліна Швець,u58,3,8,9,2
Canvas, the analysis of a survey:
  text: |
    name,id,sis_id,section,section_id,submitted,attempt,9001: Variant,0.0,9002: 1a. Current,1.0,9003: 1b. Voltage,1.0,9004: 2. Resistance,2.0,n correct,score
    Назар Ткачук,5801,24018,EM-21,12,2026-10-02 09:01:00 UTC,1,2,0.0,5,0.0,6,0.0,7,0.0,0,0.0
    Ліна Швець,5802,24019,EM-21,12,2026-10-02 09:02:00 UTC,1,3,0.0,8,0.0,9,0.0,2,0.0,0,0.0
the teacher's email in every row:
  text: |
    Email,ПІБ,Варіант,1a,1b,2
    kravets@example.org,Ткачук Назар,2,5,6,7
    kravets@example.org,Швець Ліна,3,8,9,2
a column of partners beside the names:
  text: |
    Сусід по парті,ПІБ,Варіант,1a,1b,2
    Мельник Оксана,Ткачук Назар,2,5,6,7
    Ткачук Назар,Швець Ліна,3,8,9,2
  warnings: ['"Сусід по парті" names students too']
strangers under a title that says nothing:
  text: |
    Хто,Варіант,1a,1b,2
    Гаврилюк Остап,1,5,6,7
  rows: ["Гаврилюк Остап, 1, 5, 6, 7"]
  warnings: [is taken for the names, Гаврилюк Остап is not in the class list]
nicknames under a title that says nothing:
  text: |
    Нік,Варіант,1a,1b,2
    fox77,2,5,6,7
    lynx,3,8,9,2
  warnings: ['If "Нік" says whose row it is']
another student's name over the id of the blank workbook:
  text: |
    variant,id,name,1a,1b,2
    1,24017,Гаврилюк Остап,5,6,7
  rows: ["Гаврилюк Остап, 1, 5, 6, 7"]
  warnings: [the id 24017 belongs to Мельник Оксана Іванівна]
a neighbour's id by a slip:
  text: |
    variant,id,name,1a,1b,2
    2,24017,Ткачук Назар,5,6,7
    3,24019,Швець Ліна,8,9,2
  warnings: [point to different students]
the table of another exam:
  text: |
    name,1a,1b,2,3
    Ткачук Назар,5,6,7,1
    Швець Ліна,8,9,2,1
  warnings: ['match no part of this exam, and are ignored: "3"']
decimal commas and several options:
  text: |
    Прізвище, ім'я;Варіант;1a, мА;1b, В;2
    Ткачук Назар;2;5,5;6,5;A, C
    Швець Ліна;3;8,5;9,5;B, D
  rows: ["24018, 2, 5,5, 6,5, A, C", "24019, 3, 8,5, 9,5, B, D"]
semicolons between options:
  text: |
    name,variant,1a,1b,2
    Ткачук Назар,2,5,6,A;B;C;D
    Швець Ліна,3,8,9,A;B;C;D
  rows: ["24018, 2, 5, 6, A;B;C;D", "24019, 3, 8, 9, A;B;C;D"]
a stranger under a title that speaks of the exam:
  text: |
    Name of the exam taker,Variant,1a,1b,2
    Гаврилюк Остап,1,5,6,7
  rows: ["Гаврилюк Остап, 1, 5, 6, 7"]
  warnings: [is taken for the names, Гаврилюк Остап is not in the class list]
a stranger in the column of signatures:
  text: |
    Variant,1a,1b,2,Підпис
    1,5,6,7,Гаврилюк Остап
  rows: ["Гаврилюк Остап, 1, 5, 6, 7"]
  warnings: [is taken for the names, Гаврилюк Остап is not in the class list]
a stranger in small letters:
  text: |
    Хто,Variant,1a,1b,2
    гаврилюк остап,1,5,6,7
  rows: ["гаврилюк остап, 1, 5, 6, 7"]
  warnings: [is taken for the names, гаврилюк остап is not in the class list]
a name in another column than the others:
  text: |
    Name,Variant,1a,1b,2,Хто писав
    ,1,5,6,7,Ткачук Назар
    Швець Ліна,3,8,9,2,
  rows: *wrong-variant
  warnings: *given-another
surnames under a title that says nothing:
  text: |
    Хто,Variant,1a,1b,2
    Ткачук,1,5,6,7
    Швець,3,8,9,2
  rows: *wrong-variant
  warnings: *given-another
ids in the column of names:
  text: |
    ПІБ,Variant,1a,1b,2
    Ткачук Назар 24018,1,5,6,7
    24019,3,8,9,2
  rows: *wrong-variant
  warnings: *given-another
first names alone:
  text: |
    Ім'я,Variant,1a,1b,2
    Назар,2,5,6,7
    Ліна,1,5,6,7
  rows: ["24018, 2, 5, 6, 7", "Ліна, 1, 5, 6, 7"]
  warnings: [Ліна is not in the class list]
a brother and a sister of the variants' students:
  text: |
    Name,Variant,1a,1b,2
    Ткачук Олег,2,5,6,7
    Мельник Ольга Іванівна,1,5,6,7
  rows: ["Ткачук Олег, 2, 5, 6, 7", "Мельник Ольга Іванівна, 1, 5, 6, 7"]
  warnings: [Ткачук Олег is not in the class list, Мельник Ольга Іванівна is not in the class list]
places in the list, which the roster does not have:
  text: |
    Номер у списку,Variant,1a,1b,2
    2,1,5,6,7
    3,3,8,9,2
  rows: ["24017, 1, 5, 6, 7", "24019, 3, 8, 9, 2"]
  warnings: ['If "Номер у списку" says whose row it is']
answers that were kept from a spreadsheet, and one that was not:
  text: |
    Name,Variant,1a,1b,2
    Ткачук Назар,2,5,6
    Швець Ліна,3,'-8,=-J470,="2"
  rows: ["24018, 2, 5, 6, ", "24019, 3, -8, -j470, 2"]
a form sent twice:
  text: |
    Timestamp,Name,Variant,1a,1b,2
    9:00,Ткачук Назар,2,5,,
    9:30,Ткачук Назар,2,5,6,7
  rows: ["24018, 2, 5, , "]
  warnings: [Ткачук Назар Петрович is already in row 2]
a cell beyond the header:
  text: |
    Name;Variant;1a;1b;2
    Ткачук Назар;2;5;6;7;
    Швець Ліна;3;8;9;2;спізнилась
  rows: ["24018, 2, 5, 6, 7"]
  warnings: [more cells than the header]
units in columns of their own:
  text: |
    Name,Variant,1a,Unit,1b value,1b unit,2. Units
    Ткачук Назар,2,5,A,6,,7
    Швець Ліна,3,,mA,9,W,2
  rows: ["24018, 2, 5 A, 6, 7", "24019, 3, , 9 W, 2"]
ids and digits as other keyboards type them:
  text: |
    ID;Variant;1a;1b;２
    24.018;２;5;6;7
    024019;3;8;9;2
surnames of strangers under a title that says nothing:
  text: |
    Хто,Variant,1a,1b,2
    Гаврилюк,1,5,6,7
  rows: ["Гаврилюк, 1, 5, 6, 7"]
  warnings: [is taken for the names, Гаврилюк is not in the class list]
a stranger who signed in another column than the others:
  text: |
    Name,Variant,1a,1b,2,Хто
    ,1,5,6,7,Гаврилюк Остап
    Швець Ліна,3,8,9,2,
  rows: ["Гаврилюк Остап, 1, 5, 6, 7", "24019, 3, 8, 9, 2"]
  warnings: [Гаврилюк Остап is not in the class list]
an unsigned row that names a neighbour:
  text: |
    Name,Variant,1a,1b,2,Сусід
    ,2,5,6,7,Швець Ліна
    Швець Ліна,3,8,9,2,Ткачук Назар
  warnings: ['"Сусід" names students too', "names nobody, and is credited to Ткачук"]
