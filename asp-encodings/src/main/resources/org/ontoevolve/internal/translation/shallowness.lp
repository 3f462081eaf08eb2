% Turns the prices of the potential side-effects into the input of minimize.lp.
%
% Input
%   price(Effect,Level,Depth)   the effect's level, and the sum of its arguments' depths
#defined price/3.

% Each priced effect is one edit.
edits(Effect,Level,1) :- price(Effect,Level,Depth).

% These depths occur at each level.
depthAt(Level,Depth) :- price(Effect,Level,Depth).

% One of them is the greatest.
deepest(Level,Depth) :- depthAt(Level,Depth), Other <= Depth : depthAt(Level,Other).

% An edit is as shallow as it lies above the deepest of its level.
shallowness(Effect,Level,Deepest-Depth) :-
  price(Effect,Level,Depth), deepest(Level,Deepest), Depth < Deepest.
