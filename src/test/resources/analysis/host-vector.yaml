title: Host and vector
model:
  equations:
    S_h: mu_h*N_h - a*b*S_h*I_v/N_h - mu_h*S_h
    I_h: a*b*S_h*I_v/N_h - (gamma + mu_h)*I_h
    R_h: gamma*I_h - mu_h*R_h
    S_v: Lambda - a*c*S_v*I_h/N_h - mu_v*S_v
    I_v: a*c*S_v*I_h/N_h - mu_v*I_v
  infected: [I_h, I_v]
parameters: {N_h: 10000, Lambda: 4000, a: 0.3, b: 0.4, c: 0.5, gamma: 0.14, mu_h: 4e-5, mu_v: 0.1}
initial: {S_h: 9990, I_h: 10, R_h: 0, S_v: 20000, I_v: 0}
time: {end: 100}
