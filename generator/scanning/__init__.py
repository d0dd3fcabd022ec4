"""From pictures of answer sheets to readings, and from readings to who must look at them."""
