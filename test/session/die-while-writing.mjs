// Preloaded into the command: the first write stops half way, and the process is killed.
import fs from 'node:fs';

const write = fs.writeFileSync;
fs.writeFileSync = (file, content, options) => {
  write(file, content.slice(0, content.length / 2), options);
  process.kill(process.pid, 'SIGKILL');
};
