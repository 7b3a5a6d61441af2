{title: Removed, model: {equations: {y: -y}}, initial: {y: 1}, time: {end: 1, step: 1}}
