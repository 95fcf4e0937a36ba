import { createRepo, unpackTarball } from '@todo-check/test-support';
import { describeGate } from './gate';
import { WORKSPACE } from './workspace';

describeGate(() => unpackTarball(createRepo(WORKSPACE), 'nx'));
