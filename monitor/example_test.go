package monitor_test

import (
	"fmt"
	"os"
	"strings"

	"pdp10/monitor"
	"pdp10/monitor/volume"
)

// This example types a command at a job whose disk is in memory.
func Example() {
	disk := volume.Memory{"hello.txt": []byte("HELLO, WORLD\n")}
	job := monitor.NewJob(monitor.Config{
		Terminal: monitor.NewPipe(strings.NewReader("TYPE HELLO.TXT\n"), os.Stdout),
		Mounts:   map[string][]volume.Volume{"DSK": {disk}},
	})
	defer job.Close()
	if err := job.Run(); err != nil {
		fmt.Println(err)
	}
	// Output:
	// .
	// HELLO, WORLD
	// .
}
