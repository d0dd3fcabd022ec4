# Words that an import writes into a bank.
is_true: 'True'
is_false: 'False'
gap: Blank ({number})
figure: Fig. {number}
no_picture: missing picture
no_model_answer: Marked by the teacher.
