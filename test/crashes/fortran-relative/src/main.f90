! build: gfortran -g -fcheck=all -ffile-prefix-map=$PWD=. -o program $FILE
program bounds
  integer :: a(3), i
  i = 4
  a(i) = 1 ! DIES
  print *, a
end program bounds
