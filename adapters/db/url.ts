// Hosts hand out URLs with parameters for other drivers. postgres.js would send them as settings, which PostgreSQL refuses.
const OF_OTHER_DRIVERS = new Set(
  [
    'pgbouncer connection_limit pool_timeout socket_timeout statement_cache_size schema sslaccept supa', // Prisma
    'uselibpqcompat', // node-postgres
    'currentschema applicationname preparethreshold sslfactory targetservertype logintimeout connecttimeout sockettimeout', // JDBC
    'pool_max_conns pool_min_conns default_query_exec_mode prepared_statement_cache_size', // pgx, asyncpg
    'gssencmode krbsrvname sslcompression sslsni fallback_application_name load_balance_hosts', // libpq
    'keepalives keepalives_idle keepalives_interval keepalives_count',
  ].flatMap((names) => names.split(' ')),
);
const CHOOSES_TLS = ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey'];

/** A DATABASE_URL as postgres.js needs it. As with psql, TLS is used where the server has it, unless something says otherwise. */
export function driverUrl(url: string, env: Record<string, string | undefined> = process.env): string {
  const at = url.includes('?') ? url.indexOf('?') : url.length;
  const given = new URLSearchParams(url.slice(at));
  const kept = new URLSearchParams([...given].filter(([name]) => !OF_OTHER_DRIVERS.has(name.toLowerCase())));
  const mode = given.get('sslmode');
  if (mode === 'no-verify') kept.set('sslmode', 'require');
  else if (given.get('sslaccept') === 'strict' && mode !== 'disable') kept.set('sslmode', 'verify-full');
  else if (!CHOOSES_TLS.some((name) => given.has(name)) && !env.PGSSLMODE && !env.PGSSL) kept.set('sslmode', 'prefer');
  return `${url.slice(0, at)}?${kept.toString()}`;
}
