package tape

import (
	"fmt"
	"io"
	"strings"

	"pdp10/monitor/volume"
)

// MaxMounted is the most bytes of files that Mount holds in memory.
const MaxMounted = 256 << 20

// A mounted has all the files of a tape, whatever their directories, and also each disk area by itself.
type mounted struct {
	volume.Memory
	areas map[string]volume.Memory
}

func (m mounted) Area(name string) volume.Volume {
	if area := m.areas[strings.ToUpper(name)]; area != nil {
		return volume.Protected(area)
	}
	return nil
}

// Mount returns the whole files of a tape as a volume that cannot be written. Where two have one name, the
// later is used. It calls report for each damaged file. With a *Damage for its error, the volume can still be used.
func Mount(image io.Reader, report func(*File)) (volume.Volume, error) {
	m, total := mounted{volume.Memory{}, map[string]volume.Memory{}}, 0
	_, err := Read(image, true, func(f *File) error {
		if f.Damage != nil {
			report(f)
			return nil
		}
		name, data := hostName(f.Name), f.Bytes(false)
		if total += len(data); total > MaxMounted {
			return fmt.Errorf("it holds more than the %d MB that can be mounted: extract it first", MaxMounted>>20)
		}
		if m.Memory[name] = data; len(f.Directories) == 1 {
			if m.areas[f.Directories[0]] == nil {
				m.areas[f.Directories[0]] = volume.Memory{}
			}
			m.areas[f.Directories[0]][name] = data
		}
		return nil
	})
	return volume.Protected(m), err
}
