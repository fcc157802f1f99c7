package arm64

import "pdp10/cpu/internal/native/host"

//go:noescape
func callNative(code uintptr, frame *host.Frame)

// synchronize makes what has been written as data safe to fetch as instructions, on every core.
//
//go:noescape
func synchronize(code []byte)
