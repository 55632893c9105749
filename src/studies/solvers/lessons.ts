/** What the equations of a step cost. */
import type { Block } from '../../engine/soil/sample-block';
import { field, gauge } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';

const MESH = { columns: 16, rows: 16 };

const withMesh = (change: Partial<Block>) => ({ mesh: { ...MESH, ...change } });

const block = (study: 'fill' | 'iterations') =>
  fromExample('multigrid', {
    title: 'Plane-strain block',
    analysis: { kind: 'equations', mesh: MESH, iterate: study === 'iterations' },
  });

const JACOBI = gauge('Iterations with Jacobi', '', { count: field(['iterative', 'jacobi', 'iterations']) });

export const SOLVER_LESSONS: GuidedLesson[] = [
  {
    id: 'step-cost',
    title: 'The cost of a step',
    summary: 'Fill, iterations and multigrid',
    steps: [
      {
        screen: block('fill'),
        question:
          'The nodes are numbered row by row, and factorising in that natural order takes 0.34 million multiply–adds. What does a block four times as wide take?',
        options: ['4 times as many', 'About 16 times', 'About 50 times'],
        answer: 2,
        task: 'Set the elements across to 64.',
        move: { settings: withMesh({ columns: 64 }) },
        gauge: gauge(
          'Multiply–adds in the natural order',
          'million',
          { count: field(['orderings', 'natural', 'operations']) },
          'count/1e6',
        ),
        goal: { above: 16 },
        explanation:
          'It takes 16.9 million. The band fills in completely, and both its length n and its width b have grown nearly fourfold. Reverse Cuthill–McKee numbers across the short side instead, and needs less than a tenth of that.',
        equations: [String.raw`\text{multiply–adds} \approx \tfrac12\, n\, b^2`],
      },
      {
        screen: block('iterations'),
        question:
          'Conjugate gradients need no factor. Here they take 170 iterations with Jacobi’s preconditioner and 18 with multigrid (AMG). Which count grows when the block is three times as tall?',
        options: ['Both', 'Jacobi’s', 'Neither'],
        answer: 1,
        task: 'Set the elements up to 48.',
        move: { settings: withMesh({ rows: 48 }) },
        gauge: JACOBI,
        goal: { above: 300 },
        explanation:
          'Jacobi now takes 343, while AMG’s count hardly moves. A Jacobi iteration carries the load one element further. Multigrid moves whole aggregates as rigid bodies, and so reaches across the mesh in each iteration.',
        equations: [
          String.raw`\text{iterations} \propto \sqrt{\kappa}, \qquad \kappa = \lambda_{\max} / \lambda_{\min}`,
        ],
      },
      {
        screen: block('iterations'),
        question:
          'At this step a wave crosses 1000 elements, and Jacobi takes 170 iterations. What if the step is so short that it crosses one?',
        options: ['Far fewer', 'As many', 'Far more'],
        answer: 0,
        task: 'Lower the Courant number to 1.',
        move: { settings: withMesh({ courant: 1 }) },
        gauge: JACOBI,
        goal: { below: 25 },
        explanation:
          'It takes 20. With a short step the mass outweighs the stiffness, and a load is felt only near where it acts. A direct solver gains nothing from that, since the pattern of the matrix is the same.',
        equations: [String.raw`\hat K = K + \frac{4}{\Delta t^2} M`],
      },
    ],
  },
];
