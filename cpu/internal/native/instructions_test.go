package native

import (
	"strings"
	"testing"

	"pdp10/cpu/internal/ka10"
)

// Each row was worked out from the description in DEC's reference manual. It has
// the columns of checkVector, and then the name.
var instructionRows = `
204040002000|0|1=0 2000=123456654321|1001|0|1=654321123456|MOVS
210040000002|0|2=400000000000|1001|500000|1=400000000000|MOVN of the least number
215040777777|0||1001|0|1=777777|MOVMI
270040000002|0|1=377777777777 2=1|1001|500000|1=400000000000|ADD overflows
275040000001|0|1=5|1001|300000|1=4|SUBI carries
224040000002|0|1=400000000000 2=2|1001|0|1=2 2=0|MUL counts the least number as positive
230040000003|0|1=400000000000 3=777777777777|1001|400040||IDIV of the least number
231040000000|0|1=7|1001|400040||IDIVI by zero
240040000001|0|1=200000000000|1001|400000|1=0|ASH loses a bit
240040777777|0|1=777777777777|1001|0||ASH keeps the sign
245040000003|0|1=700000000000 2=1|1001|0|1=0 2=17|ROTC
243040001234|0|1=4000|1234|0|2=30|JFFO
243040001234|0|1=0 2=5|1001|0|2=0|JFFO of zero
243740001234|0|17=400000000000 0=5|1234|0|0=0|JFFO of the sign, into accumulator 0
135040002000|0|3=2002 2000=000603777777 2001=1234|1001|0|1=34|LDB from before an index
251040002002|0|1=2000002001 2000=7|1001|0|2001=7 2002=7|BLT spreads a word
253040001234|0|1=777776000010|1234|0|1=777777000011|AOBJN
134040002000|0|2000=010700002000 2001=404000000000|1001|0|1=101 2000=350700002001|ILDB moves to the next word
137040002000|0|1=77 2000=030300002001|1001|0|2001=70|DPB
260740001234|400000|17=777770002000|1234|400000|17=777771002001 2001=400000001001|PUSHJ saves the flags
263740000000|0|17=777771002001 2001=1234|1234|0|17=777770002000|POPJ
264000001234|0||1235|0|1234=1001|JSR
266040001234|0|1=55|1235|0|1=1234001001 1234=55|JSA
255400001234|400000||1234|0||JOV clears the flag
256000002000|0|2000=304000000000|1002|0||XCT of a skip
352040002000|0|2000=777777777777|1002|300000|2000=0|AOSE
544040002000|0|1=111111222222 2000=333333444444|1001|0|1=111111333333|HLR
570040002000|0|2000=400001|1001|0|1=777777400001|HRRE
666040000006|0|1=2|1002|0|1=6|TRON
444040000002|0|1=14 2=12|1001|0|1=777777777771|EQV
200060002000|0|3=1 2000=23002000 2001=2002 2002=66|1001|0|1=66|two indirections, one indexed
001100001234|0|41=254000002000|2000|0|40=001100001234|a user UUO
001123777777|0|3=2001 2000=1234 41=254000002000|2000|0|40=001100001234|one that is indirect
001120000040|0|3=4 40=3001230 41=254000002000|2000|0|40=001100001234|one that is indirect through its own word
144040000002|0|1=201400000000 2=202400000000|1001|0|1=202600000000|FADR: 1 + 2
141040002000|0|1=201400000000 2000=632377777777|1001|0|1=200777777777 2=145377777777|FADL keeps 28 bits below the first word
160040000002|0|1=0 2=001400000000|1001|0||FMP: zero times a small number
164040000002|0|1=377400000000 2=377400000000|1001|440000|1=175400000000|FMPR overflows
132040000233|0|1=5|1001|0|1=203500000000|FSC floats an integer`

func TestInstructions(t *testing.T) {
	onEachEngine(t, func(t *testing.T, c *testCPU) {
		for _, row := range strings.Split(strings.TrimSpace(instructionRows), "\n") {
			checkVector(t, c, strings.Split(row, "|"))
		}
	})
}

func TestStops(t *testing.T) {
	const high = 0o400000
	onEachEngine(t, func(t *testing.T, c *testCPU) {
		c.SetSegments(vectorCore, high, 1024, true)
		c.Write(0o17, ka10.Halves(ka10.HalfMask, 0o2000))
		c.Write(0o2000, ka10.IndirectBit|0o2000)
		for _, test := range []struct {
			name string
			word ka10.Word
			want ka10.Stop
			pc   ka10.Addr
		}{
			{"a monitor call", ka10.Instruction(0o047, 0, 0o12), ka10.MonitorCall, 0o1001},
			{"HALT", ka10.Instruction(ka10.OpJRST, 4, 0o1234), ka10.Halt, 0o1234},
			{"an in-out instruction", ka10.Instruction(ka10.OpIO, 0, 0), ka10.IllegalInstruction, 0o1000},
			{"a read between the segments", ka10.Instruction(ka10.OpMOVE, 1, vectorCore), ka10.MemoryFault, 0o1000},
			{"a read of the high segment", ka10.Instruction(ka10.OpMOVE, 1, high), ka10.BudgetSpent, 0o1001},
			{"a store into it", ka10.Instruction(ka10.OpMOVE+2, 1, high), ka10.MemoryFault, 0o1000},
			{"an indirect word that names itself", ka10.Instruction(ka10.OpMOVE, 1, 0o2000) | ka10.IndirectBit, ka10.EndlessChain, 0o1000},
			{"an XCT of itself", ka10.Instruction(ka10.OpXCT, 0, 0o1000), ka10.EndlessChain, 0o1000},
			{"a division by zero, trapped", ka10.Instruction(ka10.OpIDIV+1, 1, 0), ka10.ArithmeticTrap, 0o1001},
			{"a PUSH onto a full stack", ka10.Instruction(ka10.OpPUSH, 0o17, 0), ka10.PushdownOverflow, 0o1001},
		} {
			c.Write(0o1000, test.word)
			c.PC, c.Flags, c.Traps = 0o1000, ka10.UserMode, ka10.Overflow
			if got := c.Run(1); got != test.want || c.PC != test.pc {
				t.Errorf("%s: stop %d with PC %o", test.name, got, c.PC)
			}
		}
	})
}
