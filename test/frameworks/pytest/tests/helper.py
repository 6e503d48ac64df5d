def check_even(number):
    assert number % 2 == 0  # FAILS
