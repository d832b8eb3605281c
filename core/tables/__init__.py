"""Tables, numbers and times, read as people and their programs write them."""
