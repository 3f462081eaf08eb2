% Chooses edits so that the clauses found so far are met. minimize.lp ranks the choices.
%
% Input, in which all arguments are numbers
%   candidate(Edit)              the edit may be made
%   clause(Clause)               a violation to be avoided, in any one of these ways:
%   metWith(Clause,Edit)           the edit is made,
%   metWithout(Clause,Edit)        the edit is not made, or
%   metWhen(Clause,Condition)      the condition holds
%   trigger(Effect,Condition)    the condition sets off an effect: a group of deterministic
%                                side-effects, a group of affected terms, or a term's loss of its
%                                last parent
%   needs(Condition,Edit)        the condition holds only if the edit is made
%   forbids(Condition,Edit)      it holds only if the edit is not made
%   level(Level)                 some edit has this level
%   edits(Effect,Level,Count)    as in minimize.lp; an edit is an effect too
#defined candidate/1. #defined clause/1. #defined metWith/2. #defined metWithout/2.
#defined metWhen/2. #defined trigger/2. #defined needs/2. #defined forbids/2. #defined level/1.

% Each rule here, in tie.lp and in the ordering has exactly one input atom, which binds all its
% variables. That lets gringo ground them once for all parts; LinearEncoding checks it.

% Any candidate may be made.
{ happens(Edit) } :- candidate(Edit).

% A condition fails if an edit that it needs is not made.
fails(Condition) :- needs(Condition,Edit), not happens(Edit).

% It also fails if an edit that it forbids is made.
fails(Condition) :- forbids(Condition,Edit), happens(Edit).

% A clause is met by an edit that mends its violation.
met(Clause) :- metWith(Clause,Edit), happens(Edit).

% It is met by leaving out an edit that would cause its violation.
met(Clause) :- metWithout(Clause,Edit), not happens(Edit).

% It is met by a condition over several edits, such as a new witness with its type.
met(Clause) :- metWhen(Clause,Condition), not fails(Condition).

% Validity: every clause is met.
:- clause(Clause), not met(Clause).

% A choice brings its effects along, and pays for them.
happens(Effect) :- trigger(Effect,Condition), not fails(Condition).

% Each search assumes which levels are open: one more each time, until there is an answer set.
{ open(Level) } :- level(Level).

% Nothing happens at a level that is closed.
:- edits(Effect,Level,Count), happens(Effect), not open(Level).

% An answer shows its edits and their effects.
#show happens/1.
