package cpu_test

import (
	"fmt"
	"time"

	"pdp10/cpu"
)

// This example adds the numbers from 1 to 100 in accumulator 1.
func Example() {
	const movei, add, sojg, jrst = 0o201, 0o270, 0o367, 0o254
	const start = 0o140
	c := cpu.New()
	c.SetSegments(1024, 0, 0, false)
	for i, w := range []cpu.Word{
		cpu.Instruction(movei, 2, 100),
		cpu.Instruction(add, 1, 2),
		cpu.Instruction(sojg, 2, start+1),
		cpu.Instruction(jrst, 4, start), // HALT
	} {
		c.Write(start+cpu.Addr(i), w)
	}
	c.PC = start
	stop := c.Run(1000)
	fmt.Println(stop == cpu.Halt, c.Read(1).Int(), c.Instructions, time.Duration(c.Time).Round(100*time.Microsecond))
	// Output: true 5050 202 400µs
}

func ExampleWord() {
	w := cpu.FromInt(-2)
	fmt.Println(w, w.Negative(), w.Swap())
	// Output: 777777,,777776 true 777776,,777777
}
