export const i18n = {languages: ['en', 'de'], defaultLanguage: 'en'}
