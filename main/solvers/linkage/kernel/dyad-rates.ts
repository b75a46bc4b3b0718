import type { Dyad, Joint, Lead } from './joint';

/*
 * Each link of a dyad moves with its host, and has one rate of its own in the outer pair. The inner pair gives two
 * equations for the two rates. This is the velocity and acceleration plan in closed form, and several times faster than
 * `Constraints`.
 */

/** The velocity of a link's point at (x, y) for a unit rate in its outer pair. */
const unitX = ({ joint, host }: Lead, y: number): number => (joint.sliding ? host.ux : host.y - y);
const unitY = ({ joint, host }: Lead, x: number): number => (joint.sliding ? host.uy : x - host.x);
const unitTurn = ({ joint }: Lead): number => (joint.sliding ? 0 : 1);

/** What the inner pair forbids of a relative motion: at a pin any shift, at a guide a shift across it and a turn. */
const firstRow = ({ sliding, carrier }: Joint, x: number, y: number): number =>
  sliding ? carrier.ux * y - carrier.uy * x : x;
const secondRow = ({ sliding }: Joint, y: number, turn: number): number => (sliding ? turn : y);

/** Gives the link its host's motion, with this rate in the outer pair and no change of it. */
function carry(lead: Lead, rate: number): void {
  const host = lead.host.body;
  const { body } = lead.outer;
  const { x, y } = body;
  const relativeX = rate * unitX(lead, y);
  const relativeY = rate * unitY(lead, x);
  const turn = rate * unitTurn(lead);
  body.omega = host.omega + turn;
  body.vx = host.velocityX(y) + relativeX;
  body.vy = host.velocityY(x) + relativeY;
  // The Coriolis and the normal acceleration are both square to the relative velocity.
  const swing = 2 * host.omega + turn;
  body.epsilon = host.epsilon;
  body.ax = host.accelerationX(x, y) - swing * relativeY;
  body.ay = host.accelerationY(x, y) + swing * relativeX;
}

function speedUp(lead: Lead, change: number): void {
  const { body } = lead.outer;
  body.epsilon += change * unitTurn(lead);
  body.ax += change * unitX(lead, body.y);
  body.ay += change * unitY(lead, body.x);
}

/** Gives the links of a dyad that has just been placed their velocities and accelerations. */
export function findDyadRates({ first, second, middle }: Dyad): void {
  const carrier = middle.carrier.locate().body;
  const { x, y, body: rider } = middle.rider.locate();
  const riding = first.outer.body === rider ? first : second;
  const carrying = riding === first ? second : first;
  const a = firstRow(middle, unitX(riding, y), unitY(riding, x));
  const b = -firstRow(middle, unitX(carrying, y), unitY(carrying, x));
  const c = secondRow(middle, unitY(riding, x), unitTurn(riding));
  const d = -secondRow(middle, unitY(carrying, x), unitTurn(carrying));
  const determinant = a * d - b * c;

  const ahead = carrying.host.body;
  const behind = riding.host.body;
  let gapY = ahead.velocityY(x) - behind.velocityY(x);
  let upper = firstRow(middle, ahead.velocityX(y) - behind.velocityX(y), gapY);
  let lower = secondRow(middle, gapY, ahead.omega - behind.omega);
  carry(riding, (upper * d - b * lower) / determinant);
  carry(carrying, (a * lower - upper * c) / determinant);

  const coriolisX = -2 * carrier.omega * (rider.velocityY(x) - carrier.velocityY(x));
  const coriolisY = 2 * carrier.omega * (rider.velocityX(y) - carrier.velocityX(y));
  gapY = carrier.accelerationY(x, y) + coriolisY - rider.accelerationY(x, y);
  upper = firstRow(middle, carrier.accelerationX(x, y) + coriolisX - rider.accelerationX(x, y), gapY);
  lower = secondRow(middle, gapY, carrier.epsilon - rider.epsilon);
  speedUp(riding, (upper * d - b * lower) / determinant);
  speedUp(carrying, (a * lower - upper * c) / determinant);
}
