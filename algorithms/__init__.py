"""The Processing algorithms. Importing them loads none of the scientific packages."""
