"""The rules that find a formula which forgets that it sees SI values. Each also writes the formula that is meant."""
