"""All that a class handed in, scanned or typed, marked as far as the instructor's decisions allow."""
