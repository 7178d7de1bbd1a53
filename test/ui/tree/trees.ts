export const worker = (key, parent, pid, more = {}) => ({
  kind: "worker",
  key,
  name: key,
  parent,
  pid,
  status: "alive",
  state: "%{gold: 0}",
  restarts: 0,
  ...more,
});

export const supervisor = (key, parent, pid) => worker(key, parent, pid, { kind: "supervisor", state: undefined });

export const treeOf = (...nodes) => ({ nodes, edges: [], hosts: [], processCount: nodes.length });
