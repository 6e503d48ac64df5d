// The crate at the top has a file and a test of the same names.
#[cfg(test)]
mod tests {
    macro_rules! negative {
        ($number:expr) => {
            assert!($number < 0)
        };
    }

    #[test]
    fn empty_input() {
        negative!(1); // FAILS
    }
}
