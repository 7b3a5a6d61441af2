title: Asymptomatic cases, quarantine, hospitals and a reservoir
model:
  equations:
    S: Lambda - beta*S*(I + eta_A*A + eta_H*H)/N - beta_W*S*W/(K + W) - mu*S + omega*R + xi*Q
    E: beta*S*(I + eta_A*A + eta_H*H)/N + beta_W*S*W/(K + W) - (sigma + q + mu)*E
    Q: q*E - (xi + kappa + mu)*Q
    A: (1 - p)*sigma*E - (gamma_A + mu)*A
    I: p*sigma*E - (gamma_I + h + d_I + mu)*I
    H: h*I + kappa*Q - (gamma_H + d_H + mu)*H
    R: gamma_A*A + gamma_I*I + gamma_H*H - (omega + mu)*R
    D: d_I*I + d_H*H
    W: phi_I*I + phi_A*A - c*W
  derived: {N: S + E + Q + A + I + H + R}
  infected: [E, Q, A, I, H, W]
parameters: {Lambda: 400, beta: 0.5, eta_A: 0.5, eta_H: 0.1, beta_W: 0.001, K: 1e6, mu: 4e-5, omega: 0.003, xi: 0.07, sigma: 0.2, q: 0.05,
  kappa: 0.03, p: 0.6, gamma_A: 0.14, gamma_I: 0.1, gamma_H: 0.07, h: 0.02, d_I: 0.002, d_H: 0.01, phi_I: 0.1, phi_A: 0.05, c: 0.3}
initial: {S: 1e7, E: 100, Q: 0, A: 20, I: 30, H: 0, R: 0, D: 0, W: 0}
time: {end: 100}
