//go:build !unix

package native

import "errors"

// Only Unix systems are asked for executable memory. Elsewhere the interpreter runs.

func newCodeCache(int) (*codeCache, error) { return nil, errors.ErrUnsupported }

func (*codeCache) release() {}

func setExecutable([]byte, bool) error { return errors.ErrUnsupported }
