// Preloaded into a process to print its peak resident memory in kB as its last line.
process.on('exit', () => console.log(process.resourceUsage().maxRSS));
