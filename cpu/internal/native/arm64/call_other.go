//go:build !arm64

package arm64

import "pdp10/cpu/internal/native/host"

// New gives no encoder here, so these are not called.

func callNative(uintptr, *host.Frame) {}

func synchronize([]byte) {}
