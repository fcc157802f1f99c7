//go:build !amd64

package cpu

// This architecture has only the interpreter.

func newHost() host { return nil }

func callNative(uintptr, *CPU) { panic("there is no native engine") }
