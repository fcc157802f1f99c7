package native

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"pdp10/cpu/internal/ka10"
)

// sharedTable returns the rows of a table of the shared suites, or skips the test.
func sharedTable(t *testing.T, name string) (rows [][]string) {
	data, err := os.ReadFile("../../../../shared/suites/ka10/" + name)
	if err != nil {
		t.Skip("the shared suites are not present")
	}
	for _, line := range strings.Split(strings.TrimRight(string(data), "\n"), "\n")[1:] {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

func octal(t testing.TB, s string) ka10.Word {
	n, err := strconv.ParseUint(s, 8, 36)
	if err != nil {
		t.Fatal(err)
	}
	return ka10.Word(n)
}

// deposits reads a list of address=word.
func deposits(t testing.TB, list string) map[ka10.Addr]ka10.Word {
	words := map[ka10.Addr]ka10.Word{}
	for _, pair := range strings.Fields(list) {
		a, w, _ := strings.Cut(pair, "=")
		words[ka10.Addr(octal(t, a))] = octal(t, w)
	}
	return words
}

const vectorCore = 0o4000

// checkVector runs one instruction. A row is: instruction, flags, words before,
// PC after, flags after, words changed.
func checkVector(t *testing.T, c *testCPU, row []string) {
	t.Helper()
	want := deposits(t, "1000="+row[0]+" "+row[2])
	for a := range ka10.Addr(vectorCore) {
		if c.Read(a) != 0 {
			c.Write(a, 0)
		}
	}
	for a, w := range want {
		c.Write(a, w)
	}
	c.PC, c.Flags = 0o1000, uint32(octal(t, row[1]))
	stepOnce(c)
	if c.PC != ka10.Addr(octal(t, row[3])) || c.Flags != uint32(octal(t, row[4])) {
		t.Errorf("%q: PC %o, flags %o", row, c.PC, c.Flags)
	}
	for a, w := range deposits(t, row[5]) {
		want[a] = w
	}
	for a := range ka10.Addr(vectorCore) {
		if got := c.Read(a); got != 0 && got != want[a] {
			t.Errorf("%q: %o holds %o", row, a, got)
		}
	}
	for a, w := range want {
		if c.Read(a) == 0 && w != 0 {
			t.Errorf("%q: %o holds 0", row, a)
		}
		c.Write(a, 0)
	}
}

func TestSharedVectors(t *testing.T) {
	rows := sharedTable(t, "instructions.tsv")
	onEachEngine(t, func(t *testing.T, c *testCPU) {
		for _, row := range rows {
			checkVector(t, c, row)
		}
	})
}
