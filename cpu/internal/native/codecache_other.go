//go:build !unix && !js

package native

import "errors"

// Only Unix systems are asked for executable memory. Elsewhere the interpreter runs.

func allocateCode(int) ([]byte, error) { return nil, errors.ErrUnsupported }

func (*codeCache) release() {}

func setExecutable([]byte, bool) error { return errors.ErrUnsupported }
