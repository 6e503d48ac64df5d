pub fn answer() -> i32 {
    41
}

#[cfg(test)]
mod tests {
    use super::answer;

    fn check_even(number: i32) {
        assert!(number % 2 == 0, "odd: {number}"); // FAILS
    }

    #[test]
    fn empty_input() {
        let _ = std::panic::catch_unwind(|| panic!("a panic that is caught is no failure"));
        assert_eq!(answer(), 42); // FAILS
    }

    #[test]
    fn in_helper() {
        check_even(answer());
    }

    #[test]
    fn unwraps() {
        "x".parse::<i32>().unwrap(); // FAILS
    }

    #[test]
    #[should_panic]
    fn panic_is_wanted() {
        assert_eq!(answer(), 0);
    }

    #[test]
    #[ignore = "no network"]
    fn skipped() {}
}
