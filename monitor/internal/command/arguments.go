package command

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/volume"
)

// MaxCore is the most core that a job can have, in K.
const MaxCore = cpu.MemorySize / image.K

var (
	errArguments = uuo.Failure("NOT ENOUGH ARGUMENTS")
	specSyntax   = regexp.MustCompile(`^(?:(\w{1,6}):)?([^:.\[\]]*)(?:\.([^:.\[\]]*))?(?:\[(\w{1,6}),(\w{1,6})\])?$`)
	coreSyntax   = regexp.MustCompile(`^[0-9]+K?$`)
)

// parseSpec reads DEV:NAME.EXT[PROJECT,PROGRAMMER], and says whether the name is whole or was cut.
func parseSpec(s, usualDevice string) (spec device.Spec, whole bool, err error) {
	m := specSyntax.FindStringSubmatch(s)
	if m == nil {
		return spec, false, uuo.Failure(s + " IS NOT A FILE NAME")
	}
	if spec.Device = m[1]; m[1] == "" {
		spec.Device = usualDevice
	}
	spec.Name, whole = volume.Shorten(m[2] + "." + m[3])
	if m[4] != "" {
		spec.PPN = device.StanfordPPN(m[4], m[5])
		project, errProject := parseOctal(m[4])
		programmer, errProgrammer := parseOctal(m[5])
		if errProject == nil && errProgrammer == nil {
			spec.PPN = cpu.Halves(project, programmer)
		}
	}
	return spec, whole, nil
}

func parseOctal(s string) (cpu.Addr, error) {
	n, err := strconv.ParseUint(s, 8, 18)
	if err != nil {
		return 0, uuo.Failure(s + " IS NOT AN OCTAL HALF-WORD")
	}
	return cpu.Addr(n), nil
}

func parseCore(s string) (int, error) {
	k, err := strconv.Atoi(strings.TrimSuffix(s, "K"))
	if err != nil || k < 0 || k > MaxCore {
		return 0, uuo.Failure(fmt.Sprintf("%s IS NOT A SIZE OF CORE: THE MOST IS %dK", s, MaxCore))
	}
	return k, nil
}

// programArguments reads "[dev] name [core]", where the device may have a colon.
func programArguments(args []string, dev string) (spec device.Spec, whole bool, core int, err error) {
	if last := len(args) - 1; last > 0 && coreSyntax.MatchString(args[last]) {
		if core, err = parseCore(args[last]); err != nil {
			return spec, false, 0, err
		}
		args = args[:last]
	}
	if len(args) > 1 && !strings.HasPrefix(args[1], "[") {
		dev, args = strings.TrimSuffix(args[0], ":"), args[1:]
	}
	if len(args) == 0 {
		return spec, false, 0, errArguments
	}
	spec, whole, err = parseSpec(strings.Join(args, ""), dev)
	return spec, whole, core, err
}
