"""Reading typed answers, marking them and reporting on a class."""
