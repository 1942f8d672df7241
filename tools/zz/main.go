package main

import (
	"fmt"
	"github.com/plcert/plcert/tools/internal/cli"
	"os"
	"runtime/pprof"
	"time"
)

func main() {
	f, _ := os.Create("/tmp/cpu.prof")
	pprof.StartCPUProfile(f)
	t := time.Now()
	s := cli.Main(os.Args[1:], os.Stdout, os.Stdout)
	pprof.StopCPUProfile()
	fmt.Println(s, time.Since(t))
}
