load helper

@test "empty input" {
  run echo 41
  [ "$output" = 42 ] # FAILS
}

@test "in helper" {
  check_even 41
}

@test "skipped" {
  skip "no network"
}
