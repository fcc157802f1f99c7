//go:build !amd64

package amd64

import "pdp10/cpu/internal/native/host"

// New gives no encoder on this architecture, so nothing comes here.
func callNative(uintptr, *host.Frame) { panic("this is not an amd64") }
