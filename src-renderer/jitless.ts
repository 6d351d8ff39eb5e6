// Unless told before its first schema is built, zod tries `new Function`, which the content security policy forbids.
import { z } from 'zod';

z.config({ jitless: true });
