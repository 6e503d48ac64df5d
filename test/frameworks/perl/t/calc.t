use Test::More;

sub check_even {
    ok($_[0] % 2 == 0); # FAILS
}

is(41, 42, 'empty input'); # FAILS
check_even(41);
subtest sizes => sub {
    is_deeply([42], [1], 'large one'); # FAILS
    done_testing;
};
TODO: {
    local $TODO = 'later';
    is(1, 2, 'known');
    subtest later => sub { ok(0); done_testing };
}
ok(0, 'after a subtest to do'); # FAILS
SKIP: { skip 'no network', 1 }
done_testing;
