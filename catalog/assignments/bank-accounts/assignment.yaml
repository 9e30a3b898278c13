title: Bank accounts
problem: bank
