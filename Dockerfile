FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app .
ENV NODE_ENV=production KVARTAL_HOST=0.0.0.0 KVARTAL_DATA_DIR=/tmp/kvartal
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:3000/health').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["node", "bin/kvartal.js"]
CMD ["serve"]
