check_even() {
  echo "checking $1"
  [ $(($1 % 2)) = 0 ] # FAILS
}
