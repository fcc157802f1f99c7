package cpu

type native struct{}

func (n *native) run(int) Stop { return 0 }
func (c *CPU) UseNative() bool { return false }
func (c *CPU) Close()          {}
