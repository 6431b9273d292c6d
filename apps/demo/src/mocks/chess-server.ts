import { delay, useClock, type Clock } from '@tminus/hooks';
import { useState } from 'react';
import { jitter } from './jitter.js';

export type Side = 'White' | 'Black';

export interface Game {
  id: number;
  /** Whose clock runs. It is nobody's before the first move. */
  turn: Side | undefined;
  left: Record<Side, number>;
  /** Who has run out of time. */
  flagged?: Side;
}

export interface ChessServer {
  fetchGame(): Game;
  /** Ends a side's turn, and adds 2 seconds to its clock. Out of turn or time, it is refused. */
  move(side: Side): Promise<void>;
  newGame(): Promise<void>;
}

const firstGame = (id: number): Game => ({
  id,
  turn: undefined,
  left: { White: 60_000, Black: 60_000 },
});

function createChessServer(clock: Clock): ChessServer {
  let game = firstGame(1);
  let movedAt = 0;

  const leftOf = (side: Side): number =>
    game.left[side] - (side === game.turn ? clock.steady() - movedAt : 0);

  return {
    fetchGame() {
      const { turn } = game;
      if (!turn) return game;
      const left = leftOf(turn);
      if (left <= 0) return { ...game, left: { ...game.left, [turn]: 0 }, flagged: turn };
      return { ...game, left: { ...game.left, [turn]: left + jitter() } };
    },
    async move(side) {
      await delay(0);
      if (side !== (game.turn ?? 'White') || leftOf(side) <= 0) return;
      const left = { ...game.left, [side]: leftOf(side) + 2000 };
      game = { ...game, left, turn: side === 'White' ? 'Black' : 'White' };
      movedAt = clock.steady();
    },
    async newGame() {
      await delay(0);
      game = firstGame(game.id + 1);
    },
  };
}

export function useChessServer(): ChessServer {
  const clock = useClock();
  return useState(() => createChessServer(clock))[0];
}
