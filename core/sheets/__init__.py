"""The sheets of the national map series, from 1:1,000,000 to 1:2,000."""
