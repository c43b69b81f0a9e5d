// The three best scorers: most goals first, and of two with as many, the one who needed fewer shots.
import { map, orderBy, pipe, take } from 'keytrail/fp';

const players = [
  { player: 'Ines Varga', goals: 11, shots: 64 },
  { player: 'Odile Brandt', goals: 21, shots: 104 },
  { player: 'Tomas Okoro', goals: 15, shots: 90 },
  { player: 'Maren Quist', goals: 21, shots: 88 },
  { player: 'Jun Castell', goals: 15, shots: 71 },
  { player: 'Pavel Amari', goals: 9, shots: 52 },
];

const topThree: string[] = pipe(
  players,
  orderBy(['goals', 'shots'], ['desc', 'asc']),
  take(3),
  map('player'),
);
console.log(topThree);
