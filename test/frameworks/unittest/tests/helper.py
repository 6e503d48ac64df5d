def check_even(case, number):
    case.assertTrue(number % 2 == 0, "odd")  # FAILS
