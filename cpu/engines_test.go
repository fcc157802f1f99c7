package cpu

import "testing"

func stepOnce(c *CPU) { c.Run(1) }
func onEachEngine(t *testing.T, f func(*testing.T, *CPU)) {
	c := New()
	c.SetSegments(MemorySize, 0, 0, false)
	f(t, c)
}
