"""What the app's editor of problems does, apart from HTTP."""
