package amd64

import "pdp10/cpu/internal/native/host"

//go:noescape
func callNative(code uintptr, frame *host.Frame)
