~ The checked mode, for the run-time functions.  kernel/checked.mac explains the numbers.
(*CHECK-ARGUMENT @*ELEMENT 1)
(*CHECK-ARGUMENT @&GATHER 3)
(*CHECK-ARGUMENT @&REPLACE 5)
